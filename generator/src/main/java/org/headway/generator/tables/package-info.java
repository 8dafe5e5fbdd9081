/** Computes the HI and GHI tables of a prepared grammar. */
@NullMarked
package org.headway.generator.tables;

import org.jspecify.annotations.NullMarked;
