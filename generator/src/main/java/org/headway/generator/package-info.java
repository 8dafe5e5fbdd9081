/**
 * The generator's public API: {@link org.headway.generator.Generator} makes parsers, and {@link
 * org.headway.generator.Export} writes their parses as CoNLL-U and as pictures.
 */
@NullMarked
package org.headway.generator;

import org.jspecify.annotations.NullMarked;
