// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DynamicBufferLib} from "solady/src/utils/DynamicBufferLib.sol";
import {LibBytes} from "solady/src/utils/LibBytes.sol";
import {SSTORE2} from "solady/src/utils/SSTORE2.sol";
import {ICardBatchMinting} from "../interfaces/ICardBatchMinting.sol";
import {Limits} from "./Limits.sol";

/// @notice Where a card's name is, in 39 bits. Zero is the empty name.
/// @dev With bit 38 clear, a key of `NameStore.byHash`. With it set, a page (23 bits) and an offset (15).
type NameRef is uint40;

/// @notice A collection's names. A name on its own is stored once, under its hash. A batch's names share a
/// page of contract code, at 200 gas a byte in place of 22,100 a name.
struct NameStore {
    mapping(uint256 key => LibBytes.BytesStorage) byHash;
    address[] pages;
}

using NameStoreLib for NameStore global;

library NameStoreLib {
    using DynamicBufferLib for DynamicBufferLib.DynamicBuffer;
    using LibBytes for LibBytes.BytesStorage;

    uint256 private constant _ON_PAGE = 1 << 38;
    uint256 private constant _OFFSET_BITS = 15;
    uint256 private constant _MAX_PAGES = 1 << 23;
    uint256 private constant _MAX_PAGE_BYTES = 24_575;

    /// @dev A page costs about as much as three new names do under their hashes.
    uint256 private constant _FEW_NAMES = 3;

    function add(NameStore storage store, string calldata name) internal returns (NameRef) {
        if (bytes(name).length == 0) return NameRef.wrap(0);
        Limits.checkName(name);

        // 38 bits of a hash can collide, so a key that holds another name passes this one to the next.
        bytes32 hash = keccak256(bytes(name));
        uint256 key = uint256(hash);
        while (true) {
            key = (key % (_ON_PAGE - 1)) + 1;
            LibBytes.BytesStorage storage stored = store.byHash[key];
            if (stored.isEmpty()) {
                stored.setCalldata(bytes(name));
                break;
            }
            if (keccak256(stored.get()) == hash) break;
        }
        return NameRef.wrap(uint40(key));
    }

    /// @return refs Where each name is.
    /// @return packed The names in order, each as one byte of length and then its bytes.
    function addAll(
        NameStore storage store,
        string[] calldata names
    ) internal returns (NameRef[] memory refs, bytes memory packed) {
        bool isPaged = names.length > _FEW_NAMES && store.pages.length < _MAX_PAGES;
        uint256 pageRef = isPaged ? _ON_PAGE | (store.pages.length << _OFFSET_BITS) : 0;

        refs = new NameRef[](names.length);
        DynamicBufferLib.DynamicBuffer memory page;
        for (uint256 i; i < names.length; ++i) {
            string calldata name = names[i];
            Limits.checkName(name);
            refs[i] = isPaged ? NameRef.wrap(uint40(pageRef | page.length())) : add(store, name);
            page.p(abi.encodePacked(uint8(bytes(name).length), name));
        }

        packed = page.data;
        if (packed.length > _MAX_PAGE_BYTES) revert ICardBatchMinting.BatchNamesTooLong(packed.length);
        if (isPaged) store.pages.push(SSTORE2.write(packed));
    }

    function get(NameStore storage store, NameRef ref) internal view returns (string memory) {
        uint256 bits = NameRef.unwrap(ref);
        if (bits < _ON_PAGE) return string(store.byHash[bits].get());

        address page = store.pages[(bits ^ _ON_PAGE) >> _OFFSET_BITS];
        uint256 offset = bits % (1 << _OFFSET_BITS);
        bytes memory entry = SSTORE2.read(page, offset, offset + 1 + Limits.NAME_BYTES);
        return string(LibBytes.slice(entry, 1, 1 + uint256(uint8(entry[0]))));
    }
}
