// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibBytes} from "solady/src/utils/LibBytes.sol";
import {Unicode} from "./Unicode.sol";
import {Utf8} from "./Utf8.sol";

/// @title Finds where a text's words begin and end
/// @dev Punctuation is here what Unicode 17 calls punctuation, a space, an invisible control, or a sign of
/// mathematics, money or accent. Emoji are not. `lettering.test.ts` holds the tables against those classes.
library Punctuation {
    /// @dev How many bytes are passed over, forwards and backwards. This bounds the gas of a card.
    uint256 private constant REACH = 12;
    uint256 private constant REACH_BACK = 3;

    /// @dev A bit for each ASCII code but the letters and digits.
    uint256 private constant ASCII = 0xf8000001f8000001fc00ffffffffffff;

    /// @dev Above ASCII, in pairs of 3-byte code points: where a run of punctuation starts, and the first after it.
    bytes private constant EDGES =
        hex"000080_0000a6_0000a7_0000a9_0000ab_0000ae_0000af_0000b0_0000b1_0000b2_0000b4_0000b5_0000b6_0000b9"
        hex"0000bb_0000bc_0000bf_0000c0_0000d7_0000d8_0000f7_0000f8_0002c2_0002c6_0002d2_0002e0_0002e5_0002ec"
        hex"0002ed_0002ee_0002ef_000300_000375_000376_00037e_00037f_000384_000386_000387_000388_0003f6_0003f7"
        hex"00055a_000560_000589_00058b_00058f_000590_0005be_0005bf_0005c0_0005c1_0005c3_0005c4_0005c6_0005c7"
        hex"0005f3_0005f5_000606_00060e_00061b_000620_00066a_00066e_0006d4_0006d5_000700_00070e_0007f7_0007fa"
        hex"0007fe_000800_000830_00083f_00085e_00085f_000888_000889_000964_000966_000970_000971_0009f2_0009f4"
        hex"0009fb_0009fc_0009fd_0009fe_000a76_000a77_000af0_000af2_000bf9_000bfa_000c77_000c78_000c84_000c85"
        hex"000df4_000df5_000e3f_000e40_000e4f_000e50_000e5a_000e5c_000f04_000f13_000f14_000f15_000f3a_000f3e"
        hex"000f85_000f86_000fd0_000fd5_000fd9_000fdb_00104a_001050_0010fb_0010fc_001360_001369_001400_001401"
        hex"00166e_00166f_001680_001681_00169b_00169d_0016eb_0016ee_001735_001737_0017d4_0017d7_0017d8_0017dc"
        hex"001800_00180b_00180e_00180f_001944_001946_001a1e_001a20_001aa0_001aa7_001aa8_001aae_001b4e_001b50"
        hex"001b5a_001b61_001b7d_001b80_001bfc_001c00_001c3b_001c40_001c7e_001c80_001cc0_001cc8_001cd3_001cd4"
        hex"001fbd_001fbe_001fbf_001fc2_001fcd_001fd0_001fdd_001fe0_001fed_001ff0_001ffd_001fff_002000_00200c"
        hex"00200e_00203c_00203d_002049_00204a_002065_002066_002070_00207a_00207f_00208a_00208f_0020a0_0020c2"
        hex"002118_002119_002140_002145_00214b_00214c_002190_002194_00219a_00219c_0021a0_0021a1_0021a3_0021a4"
        hex"0021a6_0021a7_0021ae_0021af_0021ce_0021d0_0021d2_0021d3_0021d4_0021d5_0021f4_002300_002308_00230c"
        hex"002320_002322_002329_00232b_00237c_00237d_00239b_0023b4_0023dc_0023e2_0025b7_0025b8_0025c1_0025c2"
        hex"0025f8_0025fb_0025ff_002600_00266f_002670_002768_002776_0027c0_002800_002900_002934_002936_002b00"
        hex"002b30_002b45_002b47_002b4d_002cf9_002cfd_002cfe_002d00_002d70_002d71_002e00_002e2f_002e30_002e50"
        hex"002e52_002e5e_003000_003004_003008_003012_003014_003020_00309b_00309d_0030a0_0030a1_0030fb_0030fc"
        hex"00a4fe_00a500_00a60d_00a610_00a673_00a674_00a67e_00a67f_00a6f2_00a6f8_00a700_00a717_00a720_00a722"
        hex"00a789_00a78b_00a838_00a839_00a874_00a878_00a8ce_00a8d0_00a8f8_00a8fb_00a8fc_00a8fd_00a92e_00a930"
        hex"00a95f_00a960_00a9c1_00a9ce_00a9de_00a9e0_00aa5c_00aa60_00aade_00aae0_00aaf0_00aaf2_00ab5b_00ab5c"
        hex"00ab6a_00ab6c_00abeb_00abec_00fb29_00fb2a_00fbb2_00fbc3_00fd3e_00fd40_00fdfc_00fdfd_00fe10_00fe1a"
        hex"00fe30_00fe53_00fe54_00fe67_00fe68_00fe6c_00feff_00ff00_00ff01_00ff10_00ff1a_00ff21_00ff3b_00ff41"
        hex"00ff5b_00ff66_00ffe0_00ffe4_00ffe5_00ffe7_00ffe9_00ffed_010100_010103_01039f_0103a0_0103d0_0103d1"
        hex"01056f_010570_010857_010858_01091f_010920_01093f_010940_010a50_010a59_010a7f_010a80_010af0_010af7"
        hex"010b39_010b40_010b99_010b9d_010d6e_010d6f_010d8e_010d90_010ead_010eae_010ed0_010ed1_010f55_010f5a"
        hex"010f86_010f8a_011047_01104e_0110bb_0110bd_0110be_0110c2_011140_011144_011174_011176_0111c5_0111c9"
        hex"0111cd_0111ce_0111db_0111dc_0111dd_0111e0_011238_01123e_0112a9_0112aa_0113d4_0113d6_0113d7_0113d9"
        hex"01144b_011450_01145a_01145c_01145d_01145e_0114c6_0114c7_0115c1_0115d8_011641_011644_011660_01166d"
        hex"0116b9_0116ba_01173c_01173f_01183b_01183c_011944_011947_0119e2_0119e3_011a3f_011a47_011a9a_011a9d"
        hex"011a9e_011aa3_011b00_011b0a_011be1_011be2_011c41_011c46_011c70_011c72_011ef7_011ef9_011f43_011f50"
        hex"011fdd_011fe1_011fff_012000_012470_012475_012ff1_012ff3_016a6e_016a70_016af5_016af6_016b37_016b3c"
        hex"016b44_016b45_016d6d_016d70_016e97_016e9b_016fe2_016fe3_01bc9f_01bca4_01cef0_01cef1_01d173_01d17b"
        hex"01d6c1_01d6c2_01d6db_01d6dc_01d6fb_01d6fc_01d715_01d716_01d735_01d736_01d74f_01d750_01d76f_01d770"
        hex"01d789_01d78a_01d7a9_01d7aa_01d7c3_01d7c4_01da87_01da8c_01e2ff_01e300_01e5ff_01e600_01e95e_01e960"
        hex"01ecb0_01ecb1_01eef0_01eef2_01f8d0_01f8d9_0e0001_0e0002";

    /// @notice Finds the first code point that is neither punctuation nor a mark on it, if one is within reach.
    /// @param text Valid UTF-8.
    function findWord(bytes memory text) internal pure returns (bool isFound, uint256 offset) {
        while (offset < text.length && offset <= REACH) {
            (uint256 point, uint256 size) = Utf8.decode(text, offset);
            if (!Unicode.isCommonMark(point) && !_isPunctuation(point)) return (true, offset);
            offset += size;
        }
    }

    /// @notice Moves the end of a word back over the punctuation that closes it.
    function trimWord(bytes memory text, uint256 end) internal pure returns (uint256 trimmed) {
        trimmed = end;
        for (uint256 offset = end; offset > 0 && end - offset < REACH_BACK;) {
            (uint256 point, uint256 size) = Utf8.decode(text, --offset);
            if (size == 0) continue; // The middle of a code point.
            if (!_isPunctuation(point)) break;
            trimmed = offset;
        }
    }

    /// @dev A point is in a run if an odd number of edges are at or below it.
    function _isPunctuation(uint256 point) private pure returns (bool) {
        if (point < 0x80) return (ASCII >> point) & 1 == 1;

        bytes memory edges = EDGES;
        unchecked {
            (uint256 low, uint256 high) = (0, edges.length / 3);
            while (low < high) {
                uint256 middle = (low + high) >> 1;
                if (uint256(LibBytes.load(edges, 3 * middle)) >> 232 <= point) low = middle + 1;
                else high = middle;
            }
            return low & 1 == 1;
        }
    }
}
