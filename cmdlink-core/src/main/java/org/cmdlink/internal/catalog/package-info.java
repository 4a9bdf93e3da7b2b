/** What a project declares: its commands, their parameters, and the ids that these take. */
@NullMarked
package org.cmdlink.internal.catalog;

import org.jspecify.annotations.NullMarked;
