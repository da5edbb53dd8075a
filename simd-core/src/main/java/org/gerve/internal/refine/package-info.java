/**
 * Internal. Our additions to the paper's procedure: fits Gaussian pieces to the groups of annealed
 * components, and keeps apart only those that a significant valley of density separates.
 */
@NullMarked
package org.gerve.internal.refine;

import org.jspecify.annotations.NullMarked;
