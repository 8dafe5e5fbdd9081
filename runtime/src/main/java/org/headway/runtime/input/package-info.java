/** What the automata read: tokens, and the positions between them. */
@NullMarked
package org.headway.runtime.input;

import org.jspecify.annotations.NullMarked;
