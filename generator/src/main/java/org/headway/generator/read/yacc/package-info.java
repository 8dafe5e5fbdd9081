/** Reads yacc and bison grammars: {@code YaccParser} the text, {@code YaccReader} its meaning. */
@NullMarked
package org.headway.generator.read.yacc;

import org.jspecify.annotations.NullMarked;
