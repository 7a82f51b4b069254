package tadpole.debugger.edit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.Image;

/** Tells one build of a game from another. It is taken from the loaded image, whose file a rebuild may have replaced. */
public final class ImageIdentity {
    private ImageIdentity() {}

    public static String of(Image image) {
        MessageDigest digest = sha256();
        digest.update(image.timestamp().getBytes(StandardCharsets.UTF_8));
        image.code().pages().forEach(digest::update);
        image.constants().pages().forEach(digest::update);
        for (Image.StaticObject object : image.objects()) {
            ByteReader data = object.data();
            digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(object.id()).array());
            digest.update(data.bytes(data.remaining()));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
