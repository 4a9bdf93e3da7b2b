package org.cmdlink.internal.check;

import java.util.List;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.mistake.Mistake;

/** A host's own check of calls, for what the type of a parameter can't say. */
@FunctionalInterface
public interface HostRule {
    List<Mistake> check(BoundCall call, CommandIndex index, Surroundings around);
}
