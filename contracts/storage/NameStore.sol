// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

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

    /// @param list Names, each as one byte of length and then its bytes. A page is a copy of it.
    function addAll(NameStore storage store, bytes calldata list) internal returns (NameRef[] memory refs) {
        refs = new NameRef[](_countNames(list));
        uint256 pageNumber = store.pages.length;
        bool isPaged = refs.length > _FEW_NAMES && pageNumber < _MAX_PAGES;
        if (isPaged) store.pages.push(SSTORE2.write(list));

        uint256 offset;
        for (uint256 i; i < refs.length; ++i) {
            string calldata name = _nameAt(list, offset);
            refs[i] =
                isPaged
                    ? NameRef.wrap(uint40(_ON_PAGE | (pageNumber << _OFFSET_BITS) | offset))
                    : add(store, name);
            offset += 1 + bytes(name).length;
        }
    }

    function get(NameStore storage store, NameRef ref) internal view returns (string memory) {
        uint256 bits = NameRef.unwrap(ref);
        if (bits < _ON_PAGE) return string(store.byHash[bits].get());

        address page = store.pages[(bits ^ _ON_PAGE) >> _OFFSET_BITS];
        uint256 offset = bits % (1 << _OFFSET_BITS);
        bytes memory entry = SSTORE2.read(page, offset, offset + 1 + Limits.NAME_BYTES);
        return string(LibBytes.slice(entry, 1, 1 + uint256(uint8(entry[0]))));
    }

    function _countNames(bytes calldata list) private pure returns (uint256 count) {
        if (list.length > _MAX_PAGE_BYTES) revert ICardBatchMinting.BatchNamesTooLong(list.length);

        for (uint256 offset; offset < list.length; ++count) {
            string calldata name = _nameAt(list, offset);
            Limits.checkName(name);
            offset += 1 + bytes(name).length;
        }
    }

    function _nameAt(bytes calldata list, uint256 offset) private pure returns (string calldata) {
        unchecked {
            uint256 end = offset + 1 + uint8(list[offset]);
            if (end > list.length) revert ICardBatchMinting.TruncatedNames();
            return string(list[offset + 1:end]);
        }
    }
}
