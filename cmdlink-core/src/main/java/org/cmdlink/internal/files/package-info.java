/** The file system: which files a project has, and reading and writing them safely. */
@NullMarked
package org.cmdlink.internal.files;

import org.jspecify.annotations.NullMarked;
