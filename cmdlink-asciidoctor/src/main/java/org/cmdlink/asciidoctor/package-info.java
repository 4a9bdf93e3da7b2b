/**
 * An AsciidoctorJ extension that checks and rewrites command links during a conversion. Putting this module on the
 * class path is the only setup needed.
 */
@NullMarked
package org.cmdlink.asciidoctor;

import org.jspecify.annotations.NullMarked;
