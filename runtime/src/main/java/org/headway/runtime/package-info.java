/**
 * What generated parsers run on. A {@link org.headway.runtime.Parser} gives a {@link
 * org.headway.runtime.Forest} of all parses, which gives {@link org.headway.runtime.Tree}s.
 */
@NullMarked
package org.headway.runtime;

import org.jspecify.annotations.NullMarked;
