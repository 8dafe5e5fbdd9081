/** Edits the tokens of a rejected input until they are a sentence. */
@NullMarked
package org.headway.runtime.repair;

import org.jspecify.annotations.NullMarked;
