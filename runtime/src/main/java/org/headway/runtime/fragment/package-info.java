/** Covers an input that has no parse with phrases. */
@NullMarked
package org.headway.runtime.fragment;

import org.jspecify.annotations.NullMarked;
