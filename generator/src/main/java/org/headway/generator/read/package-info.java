/** Reads grammar files: {@code .hg} with its imports, and NLTK's {@code .cfg} and {@code .pcfg}. */
@NullMarked
package org.headway.generator.read;

import org.jspecify.annotations.NullMarked;
