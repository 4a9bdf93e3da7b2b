/** What users ask for: one class for each goal, which runs a check and acts on it. */
@NullMarked
package org.cmdlink.internal.goal;

import org.jspecify.annotations.NullMarked;
