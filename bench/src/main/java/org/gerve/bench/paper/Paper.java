package org.gerve.bench.paper;

import picocli.CommandLine.Command;

/** Groups the paper's experiments. */
@Command(
    name = "paper",
    description = "The paper's experiments, with its settings and with the defaults.",
    subcommands = {
      TriangleClusters.class,
      ModeRecovery.class,
      Uci.class,
      Ablation.class,
      RunTime.class
    })
public final class Paper {}
