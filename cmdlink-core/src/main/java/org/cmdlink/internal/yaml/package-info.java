/** Reads other tools' YAML as data. */
@NullMarked
package org.cmdlink.internal.yaml;

import org.jspecify.annotations.NullMarked;
