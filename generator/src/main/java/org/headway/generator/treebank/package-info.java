/** Reads bracketed trees, and induces a weighted grammar from them. */
@NullMarked
package org.headway.generator.treebank;

import org.jspecify.annotations.NullMarked;
