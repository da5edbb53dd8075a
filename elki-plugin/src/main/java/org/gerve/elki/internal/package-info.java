/** What the plugin's packages share. It may change in any release. */
@NullMarked
package org.gerve.elki.internal;

import org.jspecify.annotations.NullMarked;
