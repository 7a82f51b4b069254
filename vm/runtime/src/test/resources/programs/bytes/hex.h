#pragma once

hex(array) { return array.unpackBytes(1, 'H*')[1]; }

bytes(digits) { return ByteArray.packBytes('H*', digits); }
