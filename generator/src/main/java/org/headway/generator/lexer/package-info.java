/** Turns a grammar's literals and token rules into the tables of its lexer. */
@NullMarked
package org.headway.generator.lexer;

import org.jspecify.annotations.NullMarked;
