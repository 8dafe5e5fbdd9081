/** The tables of a parser, and their format. Each table is written and read side by side. */
@NullMarked
package org.headway.runtime.table;

import org.jspecify.annotations.NullMarked;
