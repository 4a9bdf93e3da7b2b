package org.cmdlink.internal.host.vscode;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An extension whose manifest was read.
 *
 * @param id {@code publisher.name}
 * @param walkthroughs the ids of each one's steps, by its own id
 */
public record Extension(String id, Path folder, Map<String, List<String>> walkthroughs) {}
