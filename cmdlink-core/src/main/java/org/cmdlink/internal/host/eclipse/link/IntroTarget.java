package org.cmdlink.internal.host.eclipse.link;

import java.util.Map;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Address;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Percent;

/** {@code http://org.eclipse.ui.intro/execute?command=…}, for Eclipse's welcome pages. */
public final class IntroTarget implements Target {
    @Override
    public String name() {
        return "eclipse-intro";
    }

    @Override
    public boolean owns(String syntax, Written written) {
        return written instanceof Written.Destination destination
                && LinkSyntax.startsWith(destination.href(), ExecuteUrl.INTRO);
    }

    @Override
    public Address write(BoundCall call, Map<String, String> options) throws UnwritableException {
        return Address.of(ExecuteUrl.INTRO + "?" + ExecuteUrl.KEY + Percent.encode(Serialization.write(call)));
    }
}
