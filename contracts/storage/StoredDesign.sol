// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibBytes} from "solady/src/utils/LibBytes.sol";
import {SSTORE2} from "solady/src/utils/SSTORE2.sol";
import {Design, Trait} from "../interfaces/ICardRenderer.sol";

/// @notice A design, kept as contract code. A contract holds at most 24,576 bytes, so a picture takes two.
struct StoredDesign {
    address text;
    address pictureHead;
    address pictureTail;
}

using StoredDesignLib for StoredDesign global;

library StoredDesignLib {
    uint256 private constant _HEAD_BYTES = 24_000;

    function write(StoredDesign storage stored, Design calldata design) internal {
        stored.text = _writeOnce(
            abi.encode(design.description, design.traits, design.imageUrl, design.pictureType)
        );
        stored.pictureHead = _writeOnce(LibBytes.sliceCalldata(design.picture, 0, _HEAD_BYTES));
        stored.pictureTail = _writeOnce(LibBytes.sliceCalldata(design.picture, _HEAD_BYTES));
    }

    function read(StoredDesign storage stored) internal view returns (Design memory design) {
        if (stored.text == address(0)) return design;

        (design.description, design.traits, design.imageUrl, design.pictureType) = abi.decode(
            _read(stored.text),
            (string, Trait[], string, string)
        );
        design.picture = bytes.concat(_read(stored.pictureHead), _read(stored.pictureTail));
    }

    /// @dev The address follows from the bytes, so a new description does not pay for the picture again.
    function _writeOnce(bytes memory data) private returns (address pointer) {
        if (data.length == 0) return address(0);
        pointer = SSTORE2.predictCounterfactualAddress(data, 0);
        if (pointer.code.length == 0) SSTORE2.writeCounterfactual(data, 0);
    }

    function _read(address pointer) private view returns (bytes memory data) {
        if (pointer != address(0)) data = SSTORE2.read(pointer);
    }
}
