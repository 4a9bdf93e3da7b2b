/** What a run found, and the forms in which it is shown. Every form is written from the one problem value. */
@NullMarked
package org.cmdlink.internal.report;

import org.jspecify.annotations.NullMarked;
