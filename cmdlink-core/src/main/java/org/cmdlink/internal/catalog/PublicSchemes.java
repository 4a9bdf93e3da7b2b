package org.cmdlink.internal.catalog;

import java.util.Locale;
import java.util.Set;

/** The URL schemes that belong to everyone, so that no catalog may claim all links with one of them. */
public final class PublicSchemes {
    private static final Set<String> ALL = Set.of("""
            about blob callto chrome cid cmd command data dav didact dns doi facetime feed file ftp ftps geo
            git gopher http https imap ipfs irc ircs jar javascript jdbc ldap ldaps magnet mailto matrix news
            nfs nntp rsync rtsp sftp sip sips skype smb sms ssh svn tel telnet tftp urn vbscript view-source
            vscode vscode-insiders webcal ws wss xmpp
            """.strip().split("\\s+", -1));

    private PublicSchemes() {}

    public static boolean contains(String scheme) {
        return ALL.contains(scheme.toLowerCase(Locale.ROOT));
    }
}
