/** Command links inside AsciidoctorJ. Having this module on the class path is the whole set-up. */
@NullMarked
package org.cmdlink.asciidoctor;

import org.jspecify.annotations.NullMarked;
