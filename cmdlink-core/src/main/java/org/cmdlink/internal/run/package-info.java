/** The pipeline that checks one link, one document and a whole project. */
@NullMarked
package org.cmdlink.internal.run;

import org.jspecify.annotations.NullMarked;
