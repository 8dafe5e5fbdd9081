/** Tells where a grammar is not deterministic and where it is ambiguous, with examples. */
@NullMarked
package org.headway.generator.conflict;

import org.jspecify.annotations.NullMarked;
