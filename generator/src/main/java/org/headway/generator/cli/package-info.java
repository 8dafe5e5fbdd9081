/** The command line: one class for each command, and mixins for the options that they share. */
@NullMarked
package org.headway.generator.cli;

import org.jspecify.annotations.NullMarked;
