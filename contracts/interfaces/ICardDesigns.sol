// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Design} from "./ICardRenderer.sol";

/// @title A description, traits and a picture for every card of one name
interface ICardDesigns {
    /// @notice `name` was given a design, or a new one.
    event DesignSet(string name, string imageUrl);

    /// @notice `name` has no design any more.
    event DesignRemoved(string name);

    /// @notice A picture has `length` bytes, and at most 48,000 are allowed.
    error PictureTooLarge(uint256 length);

    /// @notice A picture's type must be `image/png`, `image/jpeg`, `image/webp` or `image/svg+xml`, and is
    /// empty when there is no picture.
    error UnsupportedPictureType(string pictureType);

    /// @notice A design has `count` traits, and at most 20 are allowed.
    error TooManyTraits(uint256 count);

    /// @notice Gives `cardName` a design, for cards minted before and after. Owner only, until frozen.
    /// @dev A picture that the collection has stored before is not stored again.
    /// @param design In bytes, at most: description 2,000; a trait's name 64 and value 128; URL 512.
    function setDesign(string calldata cardName, Design calldata design) external;

    /// @notice Has the renderer draw `cardName` from the name alone again. Owner only, until frozen.
    function removeDesign(string calldata cardName) external;

    /// @notice The design of `cardName`; every field is empty if it has none.
    function designOf(string calldata cardName) external view returns (Design memory design);
}
