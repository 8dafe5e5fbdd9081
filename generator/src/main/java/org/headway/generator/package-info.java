/** The generator's public API: {@link org.headway.generator.Generator}. */
@NullMarked
package org.headway.generator;

import org.jspecify.annotations.NullMarked;
