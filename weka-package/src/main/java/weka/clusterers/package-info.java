/** Weka's clusterers, where its menus and command line look for GERVE. */
@NullMarked
package weka.clusterers;

import org.jspecify.annotations.NullMarked;
