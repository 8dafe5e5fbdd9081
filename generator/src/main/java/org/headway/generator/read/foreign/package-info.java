/** What the readers of ANTLR and yacc files share: C-like text, embedded code, message codes. */
@NullMarked
package org.headway.generator.read.foreign;

import org.jspecify.annotations.NullMarked;
