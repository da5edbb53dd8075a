package weka.clusterers;

import org.gerve.input.Internal;
import org.gerve.weka.internal.OptionsPanel;

/** GERVE's dialog, under the name at which Java's bean introspection looks for one. */
@Internal
@SuppressWarnings("serial") // The Explorer's components are never serialised.
public final class GERVECustomizer extends OptionsPanel {
  /** Weka calls this. */
  public GERVECustomizer() {}
}
