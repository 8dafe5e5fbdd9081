/** The shared packed forest: its nodes, how they are read from facts, and their trees. */
@NullMarked
package org.headway.runtime.forest;

import org.jspecify.annotations.NullMarked;
