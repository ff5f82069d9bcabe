// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {ICardDesigns} from "../../../contracts/interfaces/ICardDesigns.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardMetadata} from "../../../contracts/interfaces/ICardMetadata.sol";
import {CardFacts, Design, Trait} from "../../../contracts/interfaces/ICardRenderer.sol";
import {vm} from "../support/Vm.sol";
import {Batches} from "./support/Batches.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";

contract DesignsTest is Fixture {
    function test_DesignReachesEveryCardOfItsNameHoweverMinted() public {
        collection.mintCard("King", ALICE);
        Design memory design = _withPicture(100);
        design.imageUrl = "ar://king";

        _expectEmit();
        emit ICardDesigns.DesignSet("King", "ar://king");
        _expectEmit();
        emit ICardMetadata.BatchMetadataUpdate(0, type(uint256).max);
        collection.setDesign("King", design);
        collection.mintBatch(0, 0, "\x01a\x01b\x01c\x04King", Batches.only(Batches.row(BOB, 1, 1, 3)), 0);

        for (uint256 id; id < 2; ++id) {
            vm.assertEq(
                bytes(collection.tokenURI(id)),
                abi.encode(CardFacts("Chess Club", id, "King", 1, START), design)
            );
        }
        Design memory none;
        _assertDesign("king", none);
    }

    function testFuzz_AnyTextComesBack(
        bytes memory description,
        bytes32 traitName,
        bytes32 traitValue
    ) public {
        Design memory design;
        design.description = LibString.slice(string(description), 0, 2_000);
        design.traits = new Trait[](2);
        design.traits[1] = Trait(string(abi.encode(traitName)), string(abi.encode(traitValue)));

        collection.setDesign("King", design);
        _assertDesign("King", design);
    }

    function test_PicturesOfEverySizeReplaceEachOther() public {
        uint16[6] memory sizes = [48_000, 24_001, 24_000, 23_999, 1, 0];
        for (uint256 i; i < sizes.length; ++i) {
            Design memory design = _withPicture(sizes[i]);
            collection.setDesign("King", design);
            _assertDesign("King", design);
        }
    }

    function test_AStoredPictureIsNotPaidForAgain() public {
        Design memory design = _withPicture(48_000);
        collection.setDesign("King", design);

        design.description = "Moves one square.";
        collection.setDesign{gas: 1_000_000}("Queen", design);
        _assertDesign("Queen", design);
    }

    function test_RemovingLeavesNoDesign() public {
        collection.setDesign("King", _withPicture(100));
        _expectEmit();
        emit ICardDesigns.DesignRemoved("King");
        _expectEmit();
        emit ICardMetadata.BatchMetadataUpdate(0, type(uint256).max);
        collection.removeDesign("King");

        Design memory none;
        _assertDesign("King", none);
    }

    function test_PictureIsBoundedAndOfAKnownType() public {
        _assertRefused(_withPicture(48_001), ICardDesigns.PictureTooLarge.selector, abi.encode(48_001));

        Design memory design = _withPicture(1);
        string[4] memory known = ["image/png", "image/jpeg", "image/webp", "image/svg+xml"];
        for (uint256 i; i < known.length; ++i) {
            design.pictureType = known[i];
            collection.setDesign("King", design);
        }

        design.pictureType = "text/html";
        _assertRefused(design, ICardDesigns.UnsupportedPictureType.selector, abi.encode("text/html"));
        (design.pictureType, design.picture) = ("image/png", "");
        _assertRefused(design, ICardDesigns.UnsupportedPictureType.selector, abi.encode("image/png"));
    }

    function test_ImageUrlIsBoundedAndOfAKnownScheme() public {
        Design memory design;
        string[3] memory known = ["https://club.example/king.png", "ipfs://king", "ar://king"];
        for (uint256 i; i < known.length; ++i) {
            design.imageUrl = known[i];
            collection.setDesign("King", design);
        }

        string[4] memory unknown = ["http://club.example", "data:image/png,", " ar://king", "ar:/"];
        for (uint256 i; i < unknown.length; ++i) {
            design.imageUrl = unknown[i];
            _assertRefused(design, ICardErrors.UnsupportedImageUrl.selector, abi.encode(unknown[i]));
        }

        design.imageUrl = string.concat("ar://", _text(508));
        _assertRefused(design, ICardErrors.TextTooLong.selector, abi.encode(513, 512));
    }

    function test_TextsAreBounded() public {
        Design memory design;
        _expectError(ICardErrors.NameTooLong.selector, abi.encode(129));
        collection.setDesign(_text(129), design);

        design.traits = new Trait[](21);
        _assertRefused(design, ICardDesigns.TooManyTraits.selector, abi.encode(21));

        design.traits = new Trait[](20);
        design.traits[19] = Trait(_text(65), "");
        _assertRefused(design, ICardErrors.TextTooLong.selector, abi.encode(65, 64));
        design.traits[19] = Trait("", _text(129));
        _assertRefused(design, ICardErrors.TextTooLong.selector, abi.encode(129, 128));

        design.description = _text(2_001);
        _assertRefused(design, ICardErrors.TextTooLong.selector, abi.encode(2_001, 2_000));
    }

    /// @dev The pattern's length does not divide 24,000, so swapped or repeated halves would show.
    function _withPicture(uint256 size) private pure returns (Design memory design) {
        design.picture = bytes(LibString.slice(LibString.repeat("picture", size / 7 + 1), 0, size));
        design.pictureType = size == 0 ? "" : "image/png";
    }

    function _assertDesign(string memory name, Design memory expected) private view {
        vm.assertEq(abi.encode(collection.designOf(name)), abi.encode(expected));
    }

    function _assertRefused(Design memory design, bytes4 selector, bytes memory args) private {
        _expectError(selector, args);
        collection.setDesign("King", design);
    }
}
