package org.gerve.weka.internal.explorer;

import java.awt.Color;

/** The clusters' colours, shared by the plot and the table. */
final class Palette {
  static final Color INK = new Color(0x222222);

  private static final Color UNCLUSTERED = new Color(0xb0b0b0);

  /** The first six are Okabe and Ito's, which stay distinct with colour-blindness. */
  private static final int[] FIRST = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x6f4fa8, 0x8c6d31
  };

  private static final float GOLDEN_TURN = 0.381966f;

  private Palette() {}

  static Color of(int cluster) {
    if (cluster < 0) {
      return UNCLUSTERED;
    }
    return cluster < FIRST.length
        ? new Color(FIRST[cluster])
        : Color.getHSBColor(cluster * GOLDEN_TURN, 0.7f, cluster % 2 == 0 ? 0.8f : 0.6f);
  }

  static Color faded(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }
}
