/** What users set, and the mistakes in it. */
@NullMarked
package org.cmdlink.internal.settings;

import org.jspecify.annotations.NullMarked;
