/** Reads word lattices and tagged words. */
@NullMarked
package org.headway.generator.lattice;

import org.jspecify.annotations.NullMarked;
