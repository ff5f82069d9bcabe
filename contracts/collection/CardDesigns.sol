// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardDesigns} from "../interfaces/ICardDesigns.sol";
import {Design, Trait} from "../interfaces/ICardRenderer.sol";
import {Limits} from "../storage/Limits.sol";
import {StoredDesign} from "../storage/StoredDesign.sol";
import {CardMetadata} from "./CardMetadata.sol";

abstract contract CardDesigns is ICardDesigns, CardMetadata {
    mapping(bytes32 nameHash => StoredDesign) private _designs;

    /// @inheritdoc ICardDesigns
    function setDesign(string calldata cardName, Design calldata design) external onlyOwnerUntilFrozen {
        Limits.checkName(cardName);
        Limits.checkText(design.description, Limits.DESCRIPTION_BYTES);
        Limits.checkImageUrl(design.imageUrl);
        _checkTraits(design.traits);
        _checkPicture(design.pictureType, design.picture.length);

        _designs[keccak256(bytes(cardName))].write(design);
        emit DesignSet(cardName, design.imageUrl);
        _announceAllChanged();
    }

    /// @inheritdoc ICardDesigns
    function removeDesign(string calldata cardName) external onlyOwnerUntilFrozen {
        delete _designs[keccak256(bytes(cardName))];
        emit DesignRemoved(cardName);
        _announceAllChanged();
    }

    /// @inheritdoc ICardDesigns
    function designOf(string calldata cardName) external view returns (Design memory) {
        return _designOf(cardName);
    }

    function _designOf(string memory cardName) internal view override returns (Design memory) {
        return _designs[keccak256(bytes(cardName))].read();
    }

    function _checkTraits(Trait[] calldata traits) private pure {
        if (traits.length > Limits.TRAITS) revert TooManyTraits(traits.length);
        for (uint256 i; i < traits.length; ++i) {
            Trait calldata trait = traits[i];
            Limits.checkText(trait.name, Limits.TRAIT_NAME_BYTES);
            Limits.checkText(trait.value, Limits.TRAIT_VALUE_BYTES);
        }
    }

    function _checkPicture(string calldata pictureType, uint256 length) private pure {
        if (length > Limits.PICTURE_BYTES) revert PictureTooLarge(length);

        bytes32 kind = keccak256(bytes(pictureType));
        bool isSupported =
            length == 0
                ? bytes(pictureType).length == 0
                : kind == keccak256("image/png") ||
                    kind == keccak256("image/jpeg") ||
                    kind == keccak256("image/webp") ||
                    kind == keccak256("image/svg+xml");
        if (!isSupported) revert UnsupportedPictureType(pictureType);
    }
}
