/** The result of a run, and the formats that it is written in: console text, JSON, SARIF, JUnit, HTML and GitHub. */
@NullMarked
package org.cmdlink.internal.report.output;

import org.jspecify.annotations.NullMarked;
