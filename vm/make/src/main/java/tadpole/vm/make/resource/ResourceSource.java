package tadpole.vm.make.resource;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.image.Extent;

/** Opens a resource for each piece of it, since a project may have more of them than a process can keep open. */
record ResourceSource(Path file, long size) implements Extent.Source {
    @Override
    public void read(long position, byte[] target, int count) throws UnreadableResource {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer piece = ByteBuffer.wrap(target, 0, count);
            while (piece.hasRemaining()) {
                if (channel.read(piece, position + piece.position()) < 0 || channel.size() != size) {
                    throw new IOException("it changed during the build");
                }
            }
        } catch (IOException e) {
            throw new UnreadableResource(file, FileErrors.describe(e));
        }
    }
}
