/** Cuts a text into tokens, by tables that the generator computed. */
@NullMarked
package org.headway.runtime.lex;

import org.jspecify.annotations.NullMarked;
