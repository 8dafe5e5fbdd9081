/** A grammar as its author wrote it, whatever the file format. */
@NullMarked
package org.headway.generator.grammar;

import org.jspecify.annotations.NullMarked;
