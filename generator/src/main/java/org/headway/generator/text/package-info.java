/** Turns the bytes of files and of standard input into text, however they were saved. */
@NullMarked
package org.headway.generator.text;

import org.jspecify.annotations.NullMarked;
