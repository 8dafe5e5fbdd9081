/** Symbols, double-dotted rules and trees, written as the paper writes them. */
@NullMarked
package org.headway.generator.study.notation;

import org.jspecify.annotations.NullMarked;
