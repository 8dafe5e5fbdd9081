/** The paper's transformations of grammars. */
@NullMarked
package org.headway.generator.transform;

import org.jspecify.annotations.NullMarked;
