/** The Maven goal {@code generate-parser}. */
@NullMarked
package org.headway.maven;

import org.jspecify.annotations.NullMarked;
