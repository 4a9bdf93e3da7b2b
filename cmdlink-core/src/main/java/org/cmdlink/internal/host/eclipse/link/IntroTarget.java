package org.cmdlink.internal.host.eclipse.link;

import java.util.Map;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.PercentEncoding;

/** {@code http://org.eclipse.ui.intro/execute?command=…}, for Eclipse's welcome pages. */
public final class IntroTarget implements Target {
    @Override
    public String name() {
        return "eclipse-intro";
    }

    @Override
    public boolean owns(String syntax, RawLink written) {
        return written instanceof RawLink.Destination destination
                && LinkSyntax.startsWith(destination.href(), ExecuteUrl.INTRO);
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        return TargetLink.of(
                ExecuteUrl.INTRO + "?" + ExecuteUrl.KEY + PercentEncoding.encode(CommandSerialization.write(call)));
    }
}
